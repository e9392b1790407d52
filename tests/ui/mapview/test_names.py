from tests.ui.mapview.conftest import Table


def test_long_street_names_stay_on_a_map_that_is_smaller_than_the_view(town):
    streets = tuple(each.model_copy(update={"name": f"Northeast Ravenna {each.name}"}) for each in town.streets)
    table = Table(town.model_copy(update={"streets": streets}))
    table.draw()
    camera = table.view._camera
    camera.zoom(0.1, table.rect.center)
    table.settle()
    whole = camera.pixels((0, 0, *town.size)).inflate(12, 12)
    names = [rect for _, rect in table.view._layout.labels[1:] if max(rect.size) > 130]
    assert names
    assert all(map(whole.contains, names))
