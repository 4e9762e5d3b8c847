"""Stops programs while they write, restarts them, and checks their files against a model.

writer.cob performs numbered operations, each a pure function of its number, and keeps its progress
in a page that it shares with the test. stops.py runs it and ends it, in one of many ways, after a
random time. model.py says what the file may hold then, and from where the next run goes on.

The seed decides the kinds of stop, the delays and the writer's habits. Where exactly a signal lands
is up to the scheduler, so the same seed explores other moments on each run.
"""
