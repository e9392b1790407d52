"""The database's tables. A change here needs a new VERSION, and a step that brings older files up to it."""

import sqlite3

VERSION = 1
NOBODY = 0  # The id of the person drilling alone, whose name is empty.

# Parents come before their children, which is the order that salvage needs.
TABLES = {
    "trainees": "id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL",
    "spellings": "spelling TEXT NOT NULL UNIQUE, trainee INTEGER NOT NULL REFERENCES trainees ON DELETE CASCADE",
    "documents": "hash TEXT NOT NULL UNIQUE, body BLOB NOT NULL",
    "clauses": """id INTEGER PRIMARY KEY, agency TEXT NOT NULL, rule TEXT NOT NULL, clause TEXT NOT NULL,
        says TEXT NOT NULL, UNIQUE (agency, rule)""",
    "assignments": "id TEXT NOT NULL UNIQUE, title TEXT NOT NULL, made_here INTEGER NOT NULL, body BLOB NOT NULL",
    "takers": """assignment TEXT NOT NULL, trainee INTEGER NOT NULL REFERENCES trainees ON DELETE CASCADE,
        after_attempt INTEGER NOT NULL, UNIQUE (assignment, trainee)""",
    "attempts": """id INTEGER PRIMARY KEY AUTOINCREMENT, played REAL NOT NULL, title TEXT NOT NULL,
        agency TEXT NOT NULL, agency_name TEXT NOT NULL, mode TEXT NOT NULL, pass_mark INTEGER NOT NULL,
        seconds_spent INTEGER, reached REAL, assignment TEXT NOT NULL, flag TEXT NOT NULL, setup TEXT NOT NULL,
        fingerprint TEXT NOT NULL, signed TEXT NOT NULL""",
    "runs": """attempt INTEGER PRIMARY KEY REFERENCES attempts ON DELETE CASCADE, drill TEXT NOT NULL,
        map TEXT NOT NULL, agency TEXT NOT NULL, body BLOB NOT NULL""",
    "seats": """attempt INTEGER NOT NULL REFERENCES attempts ON DELETE CASCADE, seat TEXT NOT NULL,
        trainee INTEGER NOT NULL REFERENCES trainees ON DELETE CASCADE""",
    "scores": """attempt INTEGER NOT NULL REFERENCES attempts ON DELETE CASCADE,
        trainee INTEGER NOT NULL REFERENCES trainees ON DELETE CASCADE, agency TEXT NOT NULL, seats TEXT NOT NULL,
        score INTEGER NOT NULL, passed INTEGER NOT NULL, critical INTEGER NOT NULL, missed TEXT NOT NULL""",
    # Of the rules of one clause in one attempt, just one is tallied: a missed one, if there is any.
    "results": """attempt INTEGER NOT NULL REFERENCES attempts ON DELETE CASCADE,
        trainee INTEGER NOT NULL REFERENCES trainees ON DELETE CASCADE,
        clause INTEGER NOT NULL REFERENCES clauses, missed INTEGER NOT NULL, tallied INTEGER NOT NULL""",
}
_INDEXES = {
    "attempts_by_fingerprint": "attempts (fingerprint)",
    "attempts_by_date": "attempts (played)",
    "attempts_unfinished": "attempts (reached) WHERE reached IS NOT NULL",
    "seats_by_attempt": "seats (attempt)",
    "scores_by_attempt": "scores (attempt)",
    "scores_by_trainee": "scores (trainee, agency, attempt, score, passed)",
    "results_by_attempt": "results (attempt)",
    "results_by_clause": "results (clause, tallied, trainee, missed, attempt)",  # The heat map is one pass over this.
}


def create(db: sqlite3.Connection) -> None:
    for name, columns in TABLES.items():
        db.execute(f"CREATE TABLE {name} ({columns})")
    for name, columns in _INDEXES.items():
        db.execute(f"CREATE INDEX {name} ON {columns}")
    db.execute("INSERT INTO trainees VALUES (?, '')", (NOBODY,))
    db.execute("INSERT INTO spellings VALUES ('', ?)", (NOBODY,))
    db.execute(f"PRAGMA user_version = {VERSION}")
