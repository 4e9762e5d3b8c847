*> A puzzle in free format: counts the words of a sentence.
identification division.
program-id. word-count.
data division.
working-storage section.
01 phrase pic x(80) value "the cat and the dog and the bird".
01 word pic x(12).
01 place pic 999 value 1.
01 vowels pic 99 value 0.
01 message-text pic x(40).
01 used pic 99 value 0.
01 word-table.
   05 word-entry occurs 20 times indexed by slot.
      10 spelling pic x(12).
      10 hits pic 99 value 0.
01 i pic 99.
procedure division.
counting section.
split-phrase.
    perform until place > function length(function trim(phrase))
        unstring phrase delimited by all space
            into word with pointer place
        end-unstring
        perform count-word
    end-perform
    perform show-words
    goback.
count-word.
    set slot to 1
    search word-entry
        at end
            add 1 to used
            move word to spelling(used)
            move 1 to hits(used)
        when spelling(slot) = word
            add 1 to hits(slot)
    end-search.
show-words.
    perform varying i from 1 by 1 until i > used
        initialize message-text vowels
        inspect spelling(i) tallying vowels for all "a" all "e"
        string spelling(i) delimited by space
            ": " hits(i) delimited by size
            into message-text
        end-string
        if hits(i) > 1 and vowels not = 0
            move function upper-case(message-text(1:1))
                to message-text(1:1)
        end-if
        display message-text
    end-perform.
