# The fire stands on the east side of Larkin Way, which runs north-south. The incident block is rows 26 to 33 of
# columns 30 and 31; the truck's place is [31, 29] and [31, 30]. Mill Street ends at a T; Wren Court is a cul-de-sac.
format: 1
name: Millbrook
size: [64, 70]
cell_feet: 30
block_feet: 300
streets:
  - {name: Dunmore Road, path: [[10, 0], [10, 68]]}
  - {name: Kessler Boulevard, path: [[20, 0], [20, 68]], main: true}
  - {name: Larkin Way, path: [[30, 0], [30, 68]]}
  - {name: Vine Street, path: [[40, 4], [40, 68]]}
  - {name: Tamarack Drive, path: [[50, 0], [50, 68]]}
  - {name: Harbor Road, path: [[0, 4], [62, 4]]}
  - {name: Juniper Avenue, path: [[0, 14], [62, 14]]}
  - {name: St. Clair Avenue, path: [[0, 24], [62, 24]]}
  - {name: Mill Street, path: [[0, 34], [30, 34]]}
  - {name: Canal Street, path: [[0, 44], [62, 44]]}
  - {name: Foundry Road, path: [[0, 54], [62, 54]]}
  - {name: Wren Court, path: [[24, 27], [30, 27]]}
lots:
  - {name: Dairy Mart, rect: [27, 31, 3, 2]}
  - {name: Post Office, rect: [32, 18, 3, 3]}
  - {name: Grange Hall, rect: [22, 38, 3, 3]}
  - {name: Fairgrounds, rect: [42, 46, 7, 6]}
  - {name: First Savings, rect: [12, 18, 2, 1]}
  - {name: North Plaza, rect: [12, 6, 6, 6]}
buildings:
  - {name: 88 Larkin Way, rect: [33, 29, 2, 2], fronts: Larkin Way, stories: 2}
  - {name: 6 Wren Court, rect: [24, 26, 2, 1], fronts: Wren Court}
  - {name: Canal Hardware, rect: [32, 46, 2, 2], fronts: Canal Street}
hydrants: [[29, 23], [32, 23], [32, 36], [29, 36], [29, 33], [32, 26], [39, 23]]
