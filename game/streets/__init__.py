"""The drivable grid: routes, intersections, zones and bearings."""
