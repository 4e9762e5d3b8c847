*> C$COPY, C$FILEINFO and C$MAKEDIR, and asking CBL_READ_FILE for a file's size.
*> RUN: %expect %s
program-id. file-details.
data division.
working-storage section.
01 file-handle pic x(4).
01 place pic x(8) comp-x value 0.
01 how-many pic x(4) comp-x value 5.
01 buffer pic x(5) value "hello".
01 details.
   05 file-size pic x(8) comp-x.
   05 filler pic x(8).
01 shown pic 99.
procedure division.
  call "C$MAKEDIR" using "box"
  call "CBL_CREATE_FILE" using "box/note" 2 0 0 file-handle
  call "CBL_WRITE_FILE" using file-handle place how-many 0 buffer
  call "CBL_FLUSH_FILE" using file-handle
  call "CBL_CLOSE_FILE" using file-handle
  call "C$COPY" using "box/note" "twin" 0
  call "C$FILEINFO" using "twin" details
  move file-size to shown display shown                     *> => 05
  call "C$FILEINFO" using "absent" details
  move return-code to shown display shown                   *> => 35
  call "CBL_OPEN_FILE" using "twin" 1 0 0 file-handle
  call "CBL_READ_FILE" using file-handle place how-many x"80" buffer
  move place to shown display shown                         *> => 05
  call "CBL_CLOSE_FILE" using file-handle
  goback.
