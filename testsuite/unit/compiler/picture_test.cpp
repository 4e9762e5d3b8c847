// What PICTURE strings measure, and which are refused.
#include "frontend/sema/declarations/picture.h"

#include <doctest/doctest.h>

using namespace minicob;
using ast::Category;
using sema::parsePicture;

TEST_CASE("a PICTURE gives a category, size, digits and scale") {
  struct Row {
    const char *text;
    Category category;
    int size, digits, scale;
  };
  for (Row row :
       {Row{"X(500000000)", Category::Alphanumeric, 500000000, 0, 0},
        Row{"aaa", Category::Alphabetic, 3, 0, 0},
        Row{"XXBXX", Category::AlphanumericEdited, 5, 0, 0},
        Row{"S9(3)V99", Category::Numeric, 5, 5, 2}, Row{"99PPP", Category::Numeric, 2, 2, -3},
        Row{"VPP9", Category::Numeric, 1, 1, 3},
        Row{"$$,$$9.99CR", Category::NumericEdited, 11, 6, 2},
        Row{"+.++", Category::NumericEdited, 4, 2, 2}}) {
    CAPTURE(row.text);
    sema::Picture picture = parsePicture(row.text, {});
    CHECK(picture.category == row.category);
    CHECK(picture.size == row.size);
    CHECK(picture.digits == row.digits);
    CHECK(picture.scale == row.scale);
  }
}

TEST_CASE("symbols out of order are refused") {
  for (const char *text : {"9S", "9V9V9", "9Z", "Z*9", "+9-", "9CR9", "9P9", "X(0)", "X(2", "(2)",
                           "XZ", "SZ9", "B", "9+9"}) {
    CAPTURE(text);
    CHECK_FALSE(parsePicture(text, {}).problem.empty());
  }
}

TEST_CASE("SPECIAL-NAMES changes the spelling of a PICTURE, not its meaning") {
  CHECK(parsePicture("W(2).WW9,99DB", {.decimalComma = true, .currency = 'W'}).expanded ==
        "$$,$$9.99DB");
}
