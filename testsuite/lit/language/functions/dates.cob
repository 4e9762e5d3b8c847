*> Dates as day numbers, two-digit years in a sliding window, and dates in the locale's form.
*> RUN: env LC_ALL=C %expect %s
program-id. dates.
data division.
working-storage section.
01 r pic 9(7).9(5).
procedure division.
  display function integer-of-date (16010101)               *> => 000000001
  display function integer-of-date (20240229)               *> => 000154557
  display function integer-of-day (2024060)                 *> => 000154557
  display function integer-of-day (2023366)                 *> => 000000000
  display function date-of-integer (154557)                 *> => 20240229
  display function day-of-integer (154557)                  *> => 2024060
  display function date-of-integer (0)                      *> => 00000000
  display function test-day-yyyyddd (2024366)               *> => 000000000
  display function test-day-yyyyddd (1600001)               *> => 000000001
  display function test-day-yyyyddd (2023366)               *> => 000000002
  *> The window ends 20 years after 2000.
  display function year-to-yyyy (20 20 2000)                *> => 000002020
  display function year-to-yyyy (21 20 2000)                *> => 000001921
  display function year-to-yyyy (100 20 2000)               *> => 000000000
  display function date-to-yyyymmdd (851003 20 2000)        *> => 019851003
  display function day-to-yyyyddd (10004 20 2000)           *> => 002010004
  move function combined-datetime (154557 3600) to r
  display r                                                 *> => 0154557.03600
  display function locale-date (20240229)                   *> => 02/29/24
  display function locale-time (134556)                     *> => 13:45:56
  display function locale-time-from-seconds (3725)          *> => 01:02:05
  display "[" function locale-date (20230229) "]"           *> => [          ]
  display "[" function locale-time (256100) "]"             *> => [          ]
  goback.
