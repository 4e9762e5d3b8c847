// Intrinsic functions. Expected spellings are what GnuCOBOL 3.1.2 displays.
#include "runtime/functions.h"
#include "testsuite/unit/runtime/support.h"

#include <cstring>

namespace {

mc_buffer buffer;

std::string shown(const mc_decimal &value, int style = MC_SHOWN_COMPUTED) {
  mc_spell_result(&buffer, &value, style, 0, 0);
  return textOf(buffer);
}

std::string at(decltype(mc_fn_sin) function, const char *argument) {
  mc_decimal x = decimal(argument);
  function(&x, &x);
  return shown(x);
}

int64_t testNumval(const char *text) { return mc_fn_test_numval(text, std::strlen(text)); }

} // namespace

TEST_CASE("results are spelled with GnuCOBOL's pictures") {
  CHECK(shown(decimal("-12.50")) == "-00000012.5");
  CHECK(shown(decimal("1234567890123.456")) == "00001234567890123.456");
  CHECK(shown(decimal("1.5E+3")) == "000001500");
  CHECK(shown(decimal("0"), MC_SHOWN_DATE) == "00000000");
  mc_decimal random;
  mc_decimal_set_double(&random, mc_fn_random(1));
  CHECK(shown(random, MC_SHOWN_FLOAT) == "0.8401877171547095");
}

TEST_CASE("irrational results have 96 digits") {
  CHECK(at(mc_fn_sqrt, "2") == "1.414213562373095048801688724209698078569671875376948073176679737"
                               "99073247846210703885038753432764");
  CHECK(at(mc_fn_log, "2") == "0.693147180559945309417232121458176568075500134360255254120680009"
                              "493393621969694715605863326996419");
  CHECK(at(mc_fn_tan, "1") == "1.557407724654902230506974807458360173087250772381520038383946605"
                              "69886139715172728955509996520224");
  CHECK(at(mc_fn_asin, "0.5") == ".5235987755982988730771072305465838140328615665625176368291574"
                                 "32051302734381034833104672470890353");
  CHECK(at(mc_fn_log10, "1000") == "000000003");
  CHECK(at(mc_fn_log, "1") == "000000000");
  CHECK(at(mc_fn_cos, "0") == "000000001");
  CHECK(at(mc_fn_sqrt, "-1") == "000000000");
}

TEST_CASE("statistics and finance") {
  mc_decimal result, rate = decimal("0.05"), periods = decimal("10");
  mc_fn_annuity(&result, &rate, &periods);
  CHECK(shown(result) == ".12950457496545669549980667425380774769");
  const mc_decimal values[] = {decimal("4"), decimal("1"), decimal("2"), decimal("9")};
  mc_fn_median(&result, values, 4);
  CHECK(spell(result) == "3");
  mc_fn_variance(&result, values, 4);
  CHECK(spell(result) == "9.5");
  mc_fn_midrange(&result, values, 4);
  CHECK(spell(result) == "5");
}

TEST_CASE("numbers in text") {
  mc_decimal result;
  mc_fn_numval_c(&result, " $1,200.5 CR", 12, nullptr, 0);
  CHECK(spell(result) == "-1200.5");
  mc_fn_numval_c(&result, "- EUR 3", 7, "EUR", 3);
  CHECK(spell(result) == "-3");
  CHECK(testNumval(" - 1. ") == 0);
  CHECK(testNumval(" ") == 2);
  CHECK(testNumval("1 2") == 3);
  CHECK(testNumval("+1-") == 3);
}

TEST_CASE("every day has a date and back") {
  int64_t wrong = 0;
  for (int64_t day = 1; day <= 3067671; ++day)
    wrong += mc_fn_integer_of_date(mc_fn_date_of_integer(day)) != day;
  CHECK(wrong == 0);
  CHECK(mc_fn_date_of_integer(150000) == 20110908);
  CHECK(mc_fn_day_of_integer(3067671) == 9999365);
  CHECK(mc_fn_test_date_yyyymmdd(19000229) == 3);
  CHECK(mc_fn_date_to_yyyymmdd(851003, 120, 2002) == 20851003);
}

TEST_CASE("formatted dates") {
  mc_fn_formatted_date(&buffer, "YYYY-Www-D", 10, 150000);
  CHECK(textOf(buffer) == "2011-W36-4");
  CHECK(mc_fn_integer_of_formatted_date("YYYY-Www-D", 10, "2011-W36-4", 10) == 150000);
  mc_decimal seconds = decimal("3600.567");
  mc_fn_formatted_time(&buffer, "hh:mm:ss.ssZ", 12, &seconds, -300);
  CHECK(textOf(buffer) == "06:00:00.56Z");
  mc_fn_formatted_datetime(&buffer, "YYYYDDDThhmmssZ", 15, 150000, &seconds, 300);
  CHECK(textOf(buffer) == "2011250T200000Z");
  CHECK(mc_fn_test_formatted_datetime("YYYYMMDD", 8, "20051314", 8) == 6);
  CHECK(mc_fn_test_formatted_datetime("YYYYMMDD", 8, "15990229", 8) == 2);
  setenv("COB_CURRENT_DATE", "2020/02/03 04:05:06.78+01:30", 1);
  mc_fn_current_date(&buffer);
  unsetenv("COB_CURRENT_DATE");
  CHECK(textOf(buffer) == "2020020304050678+0130");
}

TEST_CASE("text functions") {
  const mc_text pairs[] = {{"AB", 2}, {"x", 1}, {"c", 1}, {"yy", 2}};
  mc_fn_substitute_case(&buffer, "abcd", 4, pairs, 4);
  CHECK(textOf(buffer) == "xyyd");
  mc_fn_upper_case(&buffer, "`az{ and the rest", 17);
  CHECK(textOf(buffer) == "`AZ{ AND THE REST");
  InEbcdic ebcdic;
  mc_fn_upper_case(&buffer, "\x81\xA9\xF1", 3);
  CHECK(textOf(buffer) == "\xC1\xE9\xF1");
}
