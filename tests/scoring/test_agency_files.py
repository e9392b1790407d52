"""Each agency's file against the numbering of its document."""

import pytest

from tests.scoring.cases import LIBRARY

CLAUSES = {
    "salt-lake-valley": """Scope, Definitions, Purpose, 1.0, 1.1, 1.2, 1.3, 1.4, 2.0, 2.1, 2.2, 2.2 Note, 2.3, 2.4,
        2.4.1, 2.4.2, 2.5, 2.6, 3.0, 3.1, 3.2, 3.3, 3.3.1, 3.3.2, 3.4, 3.5, 3.6, 3.7, 4.0, 4.1, 4.2, 4.3, 4.4, 4.5,
        4.6, 4.7, 4.8""",
    "salt-river": "Basic Approach, Level I, Level II, Level III, Staff Officers",
    "lake-county": """1.1, 1.2, 2.1, 3.1, 3.2, 4.0 Note, 4.1, 4.2, 4.3, 4.4, 4.5, 4.6, 4.7, 4.8, 4.9, 4.9 Note, 5.1,
        5.2, 5.3, 5.4, 5.5, 5.6, 5.7, 5.8, 5.9, 5.10, 5.11, 5.12, 5.13, Checklist""",
    "jackson-hole": "Purpose, Section 1, Section 2, Section 3",
    "highland-park": """1.1, 2.1, 3.1, 3.1.1, 3.1.2, 3.1.3, 3.1.4, 3.1.5, 4.1, 4.1.1, 4.1.2, 4.2, 5.1, 5.1.1, 5.1.2,
        5.1.3, 5.2, 5.3, 5.4, 5.4.1, 5.5, 5.6, 5.7, 6.1, 6.2, 6.3, 6.3.1, 6.4, 6.5, 6.6, 6.7, 6.8, 6.9, 6.9.1, 6.9.2,
        6.10, 6.11, 6.11.1, 6.11.2, 6.11.3, 6.11.4, 6.11.5, 6.12, 6.13, 6.13.1, 6.13.2, 6.13.3, 6.14, 7.1, 7.2, 7.3""",
}


@pytest.mark.parametrize("agency", CLAUSES)
def test_every_clause_is_accounted_for(agency):
    cited = {rule.clause for rule in LIBRARY.agency(agency).rules.values()}
    assert cited == {clause.strip() for clause in CLAUSES[agency].split(",")}
