*> ISO 8601 formats with fractions and zones. The TEST function gives the place of the first fault.
*> RUN: %expect %s
program-id. time-formats.
data division.
working-storage section.
01 r pic 9(5).99.
procedure division.
  display function formatted-time ("hh:mm:ss.ss" 3725.5)    *> => 01:02:05.50
  display function formatted-time ("hhmmss+hhmm" 3725 -330) *> => 010205-0530
  display function formatted-time ("hh:mm:ss+hh:mm" 3725 60)
  *> => 01:02:05+01:00
  display function formatted-time ("hhmmssZ" 3725 60)       *> => 000205Z
  display function formatted-datetime ("YYYY-MM-DDThh:mm:ssZ" 154557 1800 60)
  *> => 2024-02-28T23:30:00Z
  display function formatted-date ("YYYYWwwD" 154863)       *> => 2025W012
  display function formatted-date ("YYYY-DDD" 154863)       *> => 2024-366
  display "[" function formatted-date ("YYYYMMDD" 0) "]"    *> => [        ]
  display "[" function formatted-time ("hhmmss" 90000) "]"  *> => [      ]
  display function integer-of-formatted-date ("YYYY-Www-D" "2025-W01-2")
  *> => 000154863
  display function integer-of-formatted-date ("YYYYDDD" "2024060")
  *> => 000154557
  move function seconds-from-formatted-time ("YYYYMMDDThhmmss" "20240229T010205") to r
  display r                                                 *> => 03725.00
  display function test-formatted-datetime ("YYYYDDD" "2023366")
  *> => 000000007
  display function test-formatted-datetime ("YYYYWwwD" "2024W541")
  *> => 000000007
  display function test-formatted-datetime ("YYYYWwwD" "2024W018")
  *> => 000000008
  display function test-formatted-datetime ("hh:mm:ss" "24:00:00")
  *> => 000000002
  display function test-formatted-datetime ("hh:mm:ss" "12-00:00")
  *> => 000000003
  display function test-formatted-datetime ("hhmmss.ss" "120000.5x")
  *> => 000000009
  display function test-formatted-datetime ("hhmmss+hhmm" "120000-0530")
  *> => 000000000
  display function test-formatted-datetime ("hhmmss+hhmm" "120000*0530")
  *> => 000000007
  display function test-formatted-datetime ("hhmmssZ" "120000Z")
  *> => 000000000
  goback.
