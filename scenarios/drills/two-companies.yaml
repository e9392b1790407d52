format: 1
title: Two companies
lesson: Whether staging applies when only two rigs are coming.
briefing: >-
  A chimney fire at 315 Apple Road gets one engine and one tender, and nothing more. There is no hydrant out here, and
  no chief. Whatever the tender does, the engine's officer has to know where the water is.
map: county-road
incident:
  building: 315 Apple Road
  hazard: low
  showing: farmhouse, sparks and flame from the chimney
ends: "3:00"
units:
  - {name: Engine 21, kind: engine, crew: 3, arrives: "0:05", from: [72, 12]}
  - {name: Tender 21, kind: tender, crew: 2, arrives: "0:50", from: [10, 13]}
events:
  - {at: "2:30", assign: Tender 21, to: [42, 13], task: pull up and feed Engine 21}
