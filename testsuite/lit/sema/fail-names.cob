*> A name of the wrong kind is told what it is. An unknown one is reported only at its first use.
*> RUN: not %minicob -fsyntax-only %s 2>&1 | %check-messages %s
program-id. naming.
environment division.
input-output section.
file-control.
  select people assign to "people" indexed record key full-name = surname forename.
data division.
file section.
fd people.
01 person.
   05 forename pic x.
   05 surname pic x.
working-storage section.
78 ten value 10.
01 n pic 9.
procedure division.
main.
  *> CHECK: :[[@LINE+1]]:11: error: 'MAIN' is not defined as data; it names a paragraph or section [undefined-name]
  display main
  *> CHECK: :[[@LINE+1]]:11: error: 'CURRENT-DATE' is not defined; for the function, write 'FUNCTION CURRENT-DATE' [undefined-name]
  display current-date
  *> CHECK: :[[@LINE+1]]:11: error: 'FULL-NAME' is a split key, but a data item is needed here [wrong-kind-of-name]
  display full-name
  *> CHECK: :[[@LINE+1]]:14: error: 'TEN' is a constant, but a file is needed here [wrong-kind-of-name]
  open input ten
  *> CHECK: :[[@LINE+1]]:7: error: 'FUNCTION PI' is not a switch [wrong-kind-of-name]
  set function pi to on
  *> CHECK: :[[@LINE+1]]:13: error: 'SURNMAE' is not defined; did you mean 'SURNAME'? [undefined-name]
  move n to surnmae
  move n to surnmae
  *> CHECK: :[[@LINE+1]]:11: error: there is no paragraph or section 'NOWHERE' [undefined-name]
  perform nowhere
  perform nowhere
  goback.
