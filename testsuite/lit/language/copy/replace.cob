*> REPLACE ALSO adds to the replacements in force, LAST OFF takes the latest away, and OFF all.
*> RUN: %expect %s
program-id. replacing-text.
procedure division.
  replace ==colour== by =="red"==.
  display colour.                                           *> => red
  replace also ==shape== by =="round"==.
  display colour " " shape.                                 *> => red round
  replace also ==shape== by =="square"==.
  display colour " " shape.                                 *> => red square
  replace last off.
  display colour " " shape.                                 *> => red round
  replace off.
  goback.
