*> A program can ask for its process number and C's argc, and can fork.
*> RUN: %expect %s -- north south
program-id. processes.
data division.
working-storage section.
01 argc binary-long.
01 own-id binary-long.
01 child binary-long.
01 ended binary-long.
01 ending binary-long.
01 shown pic 9.
procedure division.
  call "CBL_GC_HOSTED" using argc "argc"
  move argc to shown display shown                          *> => 3
  call "C$GETPID" returning own-id
  call "CBL_GC_FORK" returning child
  if child = 0 stop run returning 7 end-if
  call "wait" using ending returning ended
  compute shown = ending / 256
  if ended = child and child not = own-id display "child ended with " shown end-if
  *> => child ended with 7
  goback.
