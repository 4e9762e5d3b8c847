*> Calls C: a function of our own, in checksum.c, and one from the C library.
*>
*>   cc -c examples/checksum.c && tools/dev run examples/call-c.cob checksum.o
IDENTIFICATION DIVISION.
PROGRAM-ID. CALL-C.

DATA DIVISION.
WORKING-STORAGE SECTION.
01 PHRASE      PIC X(9) VALUE "Wikipedia".
*> BINARY-LONG is C's int32_t, and with UNSIGNED its uint32_t.
01 PHRASE-SIZE BINARY-LONG.
01 CHECKSUM    BINARY-LONG UNSIGNED.
01 PARSED      BINARY-LONG.

PROCEDURE DIVISION.
    *> BY REFERENCE passes an address, and BY VALUE the number itself.
    MOVE LENGTH OF PHRASE TO PHRASE-SIZE
    CALL "adler_checksum" USING BY REFERENCE PHRASE
                                BY VALUE PHRASE-SIZE
                                BY REFERENCE CHECKSUM
                          RETURNING OMITTED
    DISPLAY "Adler-32 of " PHRASE " is " CHECKSUM

    *> COBOL text has no terminator. A Z literal ends in the NUL that C expects.
    CALL "atoi" USING Z"-273 degrees" RETURNING PARSED
    DISPLAY "atoi gives " PARSED
    STOP RUN.
