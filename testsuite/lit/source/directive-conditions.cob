*> >>IF compares numbers and text, and >>DEFINE ... PARAMETER reads -D and then the environment.
*> RUN: env REGION=north %expect %s -D LEVEL=3
>>DEFINE LEVEL AS PARAMETER
>>DEFINE REGION AS PARAMETER
program-id. choosing.
procedure division.
>>IF LEVEL >= 3
  display "at least 3"                                      *> => at least 3
>>END-IF
>>IF LEVEL <= 2
  display "at most 2"
>>ELIF LEVEL <> 4
  display "not 4"                                           *> => not 4
>>END-IF
>>IF REGION = "north"
  display "north"                                           *> => north
>>END-IF
>>IF P64 SET
  display "64-bit pointers"                                 *> => 64-bit pointers
>>END-IF
  goback.
