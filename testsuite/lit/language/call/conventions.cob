*> Bit 2 of a calling convention keeps RETURN-CODE. The others change nothing on x86-64.
*> RUN: %expect %s
program-id. conventions.
environment division.
configuration section.
special-names. call-convention 4 is quiet call-convention 2 is stacked.
procedure division stacked.
  call quiet "three" display return-code              *> => +000000000
  call stacked "three" display return-code            *> => +000000003
  call static "three"
  stop run returning 0.
end program conventions.
program-id. three.
procedure division.
  goback returning 3.
end program three.
