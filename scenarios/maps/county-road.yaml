# Farms along a rural highway. The water main serves only the crossroads.
format: 1
name: County Road
size: [100, 70]
cell_feet: 30
block_feet: 660
terrain: country
streets:
  - {name: Prairie Highway, path: [[0, 34], [97, 34]], width: 3, main: true}
  - {name: Mill Road, path: [[38, 0], [38, 68]]}
  - {name: Creek Road, path: [[60, 34], [60, 50], [64, 54], [64, 68]]}
  - {name: Ridge Road, path: [[60, 0], [60, 34]]}
  - {name: Hollow Road, path: [[16, 12], [16, 56]]}
  - {name: Windy Road, path: [[82, 12], [82, 56]]}
  - {name: Apple Road, path: [[0, 12], [82, 12]]}
  - {name: Dairy Road, path: [[16, 56], [98, 56]]}
  - {name: Silo Lane, path: [[50, 36], [50, 45]], width: 1}
  - {name: Pasture Lane, path: [[27, 22], [38, 22]], width: 1}
lots:
  - {name: Fairgrounds, rect: [88, 48, 10, 8]}
  - {name: Grange Hall, rect: [9, 37, 7, 4]}
  - {name: Feed Store, rect: [53, 32, 6, 2]}
  - {name: Fruit Stand, rect: [70, 14, 2, 2]}
  - {name: Bethel Church, rect: [18, 8, 5, 4]}
  - {name: Station 21, rect: [78, 31, 4, 3], station: true}
buildings:
  - {name: 100 Prairie Highway, rect: [1, 30, 2, 2], fronts: Prairie Highway, use: house, stories: 1}
  - {name: 101 Prairie Highway, rect: [1, 39, 2, 2], fronts: Prairie Highway, use: house, stories: 2}
  - {name: 111 Prairie Highway, rect: [5, 38, 4, 3], fronts: Prairie Highway, use: office, stories: 1}
  - {name: 122 Prairie Highway, rect: [12, 30, 2, 2], fronts: Prairie Highway, use: house, stories: 1}
  - {name: 207 Prairie Highway, rect: [20, 39, 2, 2], fronts: Prairie Highway, use: house, stories: 2}
  - {name: 218 Prairie Highway, rect: [26, 30, 2, 2], fronts: Prairie Highway, use: house, stories: 2}
  - {name: 229 Prairie Highway, rect: [31, 39, 2, 2], fronts: Prairie Highway, use: house, stories: 2}
  - {name: 306 Prairie Highway, rect: [42, 30, 2, 2], fronts: Prairie Highway, use: house, stories: 2}
  - {name: 312 Prairie Highway, rect: [45, 30, 2, 2], fronts: Prairie Highway, use: house, stories: 2}
  - {name: 315 Prairie Highway, rect: [46, 39, 2, 2], fronts: Prairie Highway, use: house, stories: 2}
  - {name: 320 Prairie Highway, rect: [48, 28, 4, 4], fronts: Prairie Highway, use: barn, stories: 2}
  - {name: 329 Prairie Highway, rect: [52, 39, 4, 5], fronts: Prairie Highway, use: barn, stories: 2}
  - {name: 332 Prairie Highway, rect: [53, 28, 5, 4], fronts: Prairie Highway, use: shop, stories: 1}
  - {name: 406 Prairie Highway, rect: [64, 30, 2, 2], fronts: Prairie Highway, use: house, stories: 2}
  - {name: 407 Prairie Highway, rect: [64, 39, 2, 2], fronts: Prairie Highway, use: house, stories: 1}
  - {name: 430 Prairie Highway, rect: [75, 30, 3, 3], fronts: Prairie Highway, use: station, stories: 1}
  - {name: 435 Prairie Highway, rect: [78, 39, 2, 2], fronts: Prairie Highway, use: house, stories: 2}
  - {name: 506 Prairie Highway, rect: [86, 30, 2, 2], fronts: Prairie Highway, use: house, stories: 1}
  - {name: 525 Prairie Highway, rect: [95, 39, 2, 2], fronts: Prairie Highway, use: house, stories: 1}
  - {name: 528 Prairie Highway, rect: [97, 30, 2, 2], fronts: Prairie Highway, use: house, stories: 2}
  - {name: 102 Mill Road, rect: [42, 1, 2, 2], fronts: Mill Road, use: house, stories: 2}
  - {name: 103 Mill Road, rect: [34, 1, 2, 2], fronts: Mill Road, use: house, stories: 2}
  - {name: 208 Mill Road, rect: [42, 16, 2, 2], fronts: Mill Road, use: house, stories: 1}
  - {name: 209 Mill Road, rect: [34, 16, 2, 2], fronts: Mill Road, use: house, stories: 1}
  - {name: 215 Mill Road, rect: [33, 19, 2, 2], fronts: Mill Road, use: house, stories: 2}
  - {name: 225 Mill Road, rect: [32, 23, 4, 4], fronts: Mill Road, use: barn, stories: 1}
  - {name: 233 Mill Road, rect: [34, 28, 2, 2], fronts: Mill Road, use: house, stories: 1}
  - {name: 310 Mill Road, rect: [42, 39, 2, 2], fronts: Mill Road, use: house, stories: 1}
  - {name: 311 Mill Road, rect: [34, 39, 2, 2], fronts: Mill Road, use: house, stories: 1}
  - {name: 327 Mill Road, rect: [31, 46, 5, 4], fronts: Mill Road, use: barn, stories: 2}
  - {name: 332 Mill Road, rect: [42, 50, 2, 2], fronts: Mill Road, use: house, stories: 1}
  - {name: 409 Mill Road, rect: [34, 60, 2, 2], fronts: Mill Road, use: house, stories: 1}
  - {name: 422 Mill Road, rect: [42, 67, 2, 2], fronts: Mill Road, use: house, stories: 1}
  - {name: 216 Creek Road, rect: [64, 42, 2, 2], fronts: Creek Road, use: house, stories: 2}
  - {name: 223 Creek Road, rect: [56, 45, 2, 2], fronts: Creek Road, use: house, stories: 2}
  - {name: 308 Creek Road, rect: [68, 60, 2, 2], fronts: Creek Road, use: house, stories: 2}
  - {name: 309 Creek Road, rect: [60, 60, 2, 2], fronts: Creek Road, use: house, stories: 2}
  - {name: 102 Ridge Road, rect: [64, 1, 2, 2], fronts: Ridge Road, use: house, stories: 2}
  - {name: 103 Ridge Road, rect: [56, 1, 2, 2], fronts: Ridge Road, use: house, stories: 2}
  - {name: 209 Ridge Road, rect: [56, 16, 2, 2], fronts: Ridge Road, use: house, stories: 2}
  - {name: 214 Ridge Road, rect: [64, 19, 5, 3], fronts: Ridge Road, use: barn, stories: 1}
  - {name: 222 Ridge Road, rect: [64, 23, 2, 2], fronts: Ridge Road, use: house, stories: 1}
  - {name: 208 Hollow Road, rect: [20, 16, 2, 2], fronts: Hollow Road, use: house, stories: 1}
  - {name: 209 Hollow Road, rect: [12, 16, 2, 2], fronts: Hollow Road, use: house, stories: 2}
  - {name: 315 Hollow Road, rect: [12, 41, 2, 2], fronts: Hollow Road, use: house, stories: 2}
  - {name: 316 Hollow Road, rect: [20, 42, 2, 2], fronts: Hollow Road, use: house, stories: 1}
  - {name: 343 Hollow Road, rect: [12, 55, 2, 2], fronts: Hollow Road, use: house, stories: 2}
  - {name: 200 Windy Road, rect: [86, 12, 2, 2], fronts: Windy Road, use: house, stories: 1}
  - {name: 209 Windy Road, rect: [78, 16, 2, 2], fronts: Windy Road, use: house, stories: 2}
  - {name: 228 Windy Road, rect: [86, 26, 2, 2], fronts: Windy Road, use: house, stories: 1}
  - {name: 310 Windy Road, rect: [86, 39, 2, 2], fronts: Windy Road, use: house, stories: 1}
  - {name: 317 Windy Road, rect: [78, 42, 2, 2], fronts: Windy Road, use: house, stories: 1}
  - {name: 332 Windy Road, rect: [86, 50, 2, 2], fronts: Windy Road, use: house, stories: 2}
  - {name: 102 Apple Road, rect: [1, 8, 2, 2], fronts: Apple Road, use: house, stories: 1}
  - {name: 103 Apple Road, rect: [1, 16, 2, 2], fronts: Apple Road, use: house, stories: 1}
  - {name: 214 Apple Road, rect: [23, 7, 3, 4], fronts: Apple Road, use: church, stories: 1}
  - {name: 215 Apple Road, rect: [23, 16, 2, 2], fronts: Apple Road, use: house, stories: 1}
  - {name: 222 Apple Road, rect: [27, 8, 2, 2], fronts: Apple Road, use: house, stories: 2}
  - {name: 312 Apple Road, rect: [44, 8, 2, 2], fronts: Apple Road, use: house, stories: 1}
  - {name: 315 Apple Road, rect: [45, 16, 2, 2], fronts: Apple Road, use: house, stories: 1}
  - {name: 334 Apple Road, rect: [55, 8, 2, 2], fronts: Apple Road, use: house, stories: 2}
  - {name: 409 Apple Road, rect: [64, 16, 2, 2], fronts: Apple Road, use: house, stories: 1}
  - {name: 418 Apple Road, rect: [69, 8, 2, 2], fronts: Apple Road, use: house, stories: 1}
  - {name: 440 Apple Road, rect: [80, 8, 2, 2], fronts: Apple Road, use: house, stories: 1}
  - {name: 201 Dairy Road, rect: [16, 60, 2, 2], fronts: Dairy Road, use: house, stories: 1}
  - {name: 208 Dairy Road, rect: [20, 52, 2, 2], fronts: Dairy Road, use: house, stories: 1}
  - {name: 223 Dairy Road, rect: [27, 60, 2, 2], fronts: Dairy Road, use: house, stories: 2}
  - {name: 236 Dairy Road, rect: [34, 52, 2, 2], fronts: Dairy Road, use: house, stories: 1}
  - {name: 313 Dairy Road, rect: [44, 60, 2, 2], fronts: Dairy Road, use: house, stories: 2}
  - {name: 314 Dairy Road, rect: [45, 52, 2, 2], fronts: Dairy Road, use: house, stories: 1}
  - {name: 335 Dairy Road, rect: [55, 60, 2, 2], fronts: Dairy Road, use: house, stories: 2}
  - {name: 408 Dairy Road, rect: [68, 52, 2, 2], fronts: Dairy Road, use: house, stories: 2}
  - {name: 417 Dairy Road, rect: [72, 60, 2, 2], fronts: Dairy Road, use: house, stories: 1}
  - {name: 509 Dairy Road, rect: [86, 60, 2, 2], fronts: Dairy Road, use: house, stories: 2}
  - {name: 519 Dairy Road, rect: [89, 59, 6, 4], fronts: Dairy Road, use: barn, stories: 1}
hydrants:
  - [44, 33]
  - [59, 33]
  - [74, 33]
