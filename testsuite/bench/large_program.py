"""Writes a batch program of any size, for measuring how compile time and memory grow.

It has the shape of a large business program: a main loop performs many sections, each with its
own record, table and report line, and all of them update shared totals.
"""

from random import Random

HEADER = """\
IDENTIFICATION DIVISION.
PROGRAM-ID. LARGE.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 CYCLES       PIC 9(4).
01 CYCLE-NUMBER PIC 9(5) COMP.
01 GRAND-TOTAL  PIC S9(13)V99 COMP-3 VALUE 0.
01 REJECTS      PIC 9(7) COMP VALUE 0.
"""

DATA = """\
01 ACCOUNT-#.
   05 ID-#       PIC 9(8) VALUE {number}.
   05 NAME-#     PIC X(20) VALUE "CUSTOMER {number}".
   05 STATE-#    PIC X VALUE "A".
      88 ACTIVE-# VALUE "A" "B".
   05 BALANCE-#  PIC S9({digits})V99 COMP-3 VALUE {amount}.
   05 RATE-#     PIC 9V9(4) VALUE 0.0{number_2}.
   05 FEE-#      PIC S9(5)V99 {usage} VALUE 0.
   05 DAYS-#     PIC S9(4) COMP VALUE {number_2}.
01 HISTORY-#.
   05 MONTH-#    PIC S9(9)V99 COMP-3 OCCURS 12 INDEXED BY AT-#.
01 LINE-#.
   05 LABEL-#    PIC X(30).
   05 SHOWN-#    PIC {edited}.
"""

STEPS = (
    """\
    COMPUTE FEE-# ROUNDED = BALANCE-# * RATE-# * DAYS-# / 365
        ON SIZE ERROR ADD 1 TO REJECTS
    END-COMPUTE
""", """\
    IF ACTIVE-# AND BALANCE-# > {amount}
        SUBTRACT FEE-# FROM BALANCE-#
    ELSE
        ADD {amount} TO BALANCE-#
    END-IF
""", """\
    EVALUATE TRUE
        WHEN DAYS-# < {number_2} MOVE "A" TO STATE-#
        WHEN BALANCE-# < 0 MOVE "D" TO STATE-#
        WHEN OTHER MOVE "B" TO STATE-#
    END-EVALUATE
""", """\
    PERFORM VARYING AT-# FROM 1 BY 1 UNTIL AT-# > 12
        ADD FEE-# TO MONTH-# (AT-#)
    END-PERFORM
    ADD MONTH-# (12) TO GRAND-TOTAL
""", """\
    MOVE SPACES TO LABEL-#
    STRING NAME-# DELIMITED BY "  " "/" ID-# DELIMITED BY SIZE
        INTO LABEL-#
    END-STRING
""", """\
    MULTIPLY RATE-# BY BALANCE-# GIVING FEE-# ROUNDED
    DIVIDE {number_2} INTO FEE-#
""", """\
    IF ID-# = {number} OR STATE-# = "D"
        GO TO POST-#-EXIT
    END-IF
""", """\
    INSPECT NAME-# REPLACING ALL "0" BY "O"
    MOVE NAME-# (1:8) TO LABEL-# (21:8)
""", """\
    INITIALIZE HISTORY-#
    ADD 1 TO DAYS-# ID-#
""")

REPORT = """\
    ADD BALANCE-# TO GRAND-TOTAL
    MOVE BALANCE-# TO SHOWN-#
    IF CYCLE-NUMBER = CYCLES
        DISPLAY LINE-#
    END-IF.
POST-#-EXIT.
    EXIT.
"""


def large_program(lines: int, seed: int = 1) -> str:
    """Free-format source of at least so many lines. It reads the number of cycles to run."""
    random = Random(seed)

    def fill(template: str, section: int) -> str:
        return template.replace("#", str(section)).format(
            number=random.randrange(10 ** 7), number_2=random.randint(10, 99),
            amount=f"{random.uniform(1, 9999):.2f}", digits=random.choice((7, 9, 11, 13)),
            usage=random.choice(("COMP-3", "COMP", "DISPLAY")),
            edited=random.choice(("-Z,ZZZ,ZZ9.99", "$$$,$$$,$$9.99CR", "-(11)9.99")))

    data, calls = [HEADER], []
    sections: list[str] = []
    while lines > 0:
        section = len(sections) + 1
        steps = "".join(random.choices(STEPS, k=random.randint(6, 14)))
        data.append(fill(DATA, section))
        calls.append(f"        PERFORM POST-{section}\n")
        sections.append(fill("POST-# SECTION.\n" + steps + REPORT, section))
        lines -= (data[-1] + calls[-1] + sections[-1]).count("\n")
    return "".join((
        *data, "PROCEDURE DIVISION.\nMAIN-LINE SECTION.\n    ACCEPT CYCLES\n",
        "    PERFORM VARYING CYCLE-NUMBER FROM 1 BY 1 UNTIL CYCLE-NUMBER > CYCLES\n", *calls,
        '    END-PERFORM\n    DISPLAY GRAND-TOTAL " " REJECTS\n    STOP RUN.\n', *sections))
