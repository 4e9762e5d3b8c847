"""The differential tester: the proof that optimisation does not change a program's answers.

It writes seeded random COBOL programs, works out what they must print with an exact model that
shares no code with the compiler, and compares that with minicob at -O0 and -O2 in every dialect.
A difference is shrunk to a few lines and printed as a program that shows it.

    tools/dev differential                                   # a quick run
    tools/dev differential --seed 7 --statements 1000000 --jobs 2
    tools/dev differential --dialects mvs ibm-extend
    tools/dev differential --constructs inspect unstring     # only these, among the arithmetic

The dialect `cobc` is `gnu` without the statements that GnuCOBOL 3.1.2 gets wrong. Where `cobc` is
installed it runs those programs too, which checks the model itself.

A source file holds many *cases*. Each is a small subprogram with its own data, so one compilation
tests thousands of statements and a failing case can be taken out alone. Most statements stand in
loops and many items are seen only through DISPLAY, because that is where the optimiser works.
The model deletes any statement whose result the language leaves open, such as reading an item
that holds invalid digits.

Every case has arithmetic, MOVE, IF and PERFORM, and a few of the other constructs on the same
items. To add a construct, give it a file in `constructs` and list it in `random_case`.

    dialects, pictures, program          what a case is made of
    constructs/                          each statement's text, model and generator
    random_data, generator, random_case  making cases
    source                               a case as COBOL text
    storage, editing, expressions        the model's bytes and numbers
    memory, machine                      running a case, and when operands are evaluated
    cobc_faults                          where GnuCOBOL is no oracle, and why
    compilers, shrink, campaign          finding and reducing a difference

Two more tests use the same parts. From the `testsuite` folder:

    python3 -m differential.round_trip    # every representation, at every digit count
    python3 -m differential.planted       # the tester catches bugs planted on purpose
"""
