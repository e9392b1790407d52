# What a plain grid lacks: one hydrant, a dead end, a complex, a long country block and a fire station.
format: 1
name: Edge Town
size: [72, 60]
streets:
  - {name: Oak Street, path: [[0, 29], [70, 29]]}
  - {name: Pine Street, path: [[0, 41], [70, 41]]}
  - {name: Mill Road, path: [[0, 53], [70, 53]]}
  - {name: Second Avenue, path: [[17, 0], [17, 58]]}
  - {name: Third Avenue, path: [[29, 0], [29, 41]]}
  - {name: Fourth Avenue, path: [[41, 0], [41, 41]]}
  - {name: Elm Court, path: [[53, 29], [53, 16]]}
  - {name: Garden Loop, path: [[17, 17], [3, 17], [3, 5], [17, 5]]}
  - {name: Garden Walk, path: [[10, 5], [10, 17]]}
lots:
  - {name: Lincoln School, rect: [7, 43, 8, 5]}
  - {name: Library, rect: [43, 35, 4, 3]}
  - {name: Corner Market, rect: [34, 31, 4, 2]}
  - {name: Station 4, rect: [60, 43, 4, 3], station: true}
  - {name: Car Wash, rect: [22, 43, 1, 3]}
complexes:
  - {name: Garden Apartments, rect: [0, 3, 16, 18]}
buildings:
  - {name: 314 Oak Street, rect: [35, 26, 2, 2], fronts: Oak Street}
  - {name: 9 Elm Court, rect: [56, 22, 2, 2], fronts: Elm Court}
  - {name: Building C, rect: [0, 10, 2, 3], fronts: Garden Loop}
  - {name: Mill Barn, rect: [40, 50, 2, 2], fronts: Mill Road}
hydrants: [[16, 28]]
