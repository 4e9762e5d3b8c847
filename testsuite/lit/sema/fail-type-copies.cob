*> TYPE and SAME AS copy a whole description, which cannot be added to or hold itself.
*> RUN: not %minicob -fsyntax-only %s 2>&1 | %check-messages %s
program-id. type-copies.
data division.
working-storage section.
01 money typedef pic 9(5).
*> CHECK: :[[@LINE+1]]:15: error: an entry that copies 'MONEY' has no PICTURE or USAGE of its own [bad-clause]
01 price type money pic 99.
01 loop.
   *> CHECK: :[[@LINE+1]]:21: error: 'LOOP' cannot hold a copy of itself [bad-clause]
   05 again same as loop.
