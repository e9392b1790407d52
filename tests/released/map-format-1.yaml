# A map. Change anything, then try it with: holdshort check THIS-FILE
# A cell is [column, row], counted from [0, 0] at the top left. A rect is [column, row, width, height].
format: 1
name: My first-due area
size: [48, 36]    # Columns and rows.
cell_feet: 30     # One rig fills a cell.
block_feet: 360   # The length of "a block" here.

# A street follows its path, two cells wide unless you give a width. Add cells to the path for bends.
streets:
  - {name: Maple Street, path: [[0, 5], [46, 5]]}
  - {name: Oak Street, path: [[0, 17], [46, 17]]}
  - {name: Pine Street, path: [[0, 29], [46, 29]]}
  - {name: First Avenue, path: [[5, 0], [5, 34]]}
  - {name: Second Avenue, path: [[17, 0], [17, 34]]}
  - {name: Third Avenue, path: [[29, 0], [29, 34]]}
  - {name: Fourth Avenue, path: [[41, 0], [41, 34]], main: yes}

# A lot has to touch a street. A large one, a block or more from the fire, can be the staging area.
lots:
  - {name: High School, rect: [7, 31, 8, 4]}

# Any building can be a drill's incident. Side Alpha faces the street that it fronts.
buildings:
  - {name: 210 Oak Street, rect: [20, 14, 2, 2], fronts: Oak Street}
  - {name: 214 Oak Street, rect: [23, 14, 2, 2], fronts: Oak Street, stories: 2}
  - {name: 215 Oak Street, rect: [23, 20, 4, 3], fronts: Oak Street, use: shop}

hydrants: [[16, 16], [31, 19], [16, 7], [31, 28]]
