// Wide decimal arithmetic.
#include "runtime/decimal/natural.h"
#include "testsuite/unit/runtime/support.h"

#include <cmath>
#include <random>

using minicob::runtime::Natural;

static std::string compute(decltype(mc_decimal_add) operation, const char *a, const char *b) {
  mc_decimal left = decimal(a), right = decimal(b);
  operation(&left, &left, &right);
  return spell(left);
}

TEST_CASE("long division undoes multiplication") {
  std::mt19937_64 random(1);
  auto number = [&] {
    Natural value = 1;
    for (auto limbs = random() % 14; limbs > 0; --limbs) {
      const uint64_t edges[] = {0, 1, ~0UL, 1UL << 63, random()};
      value.shiftLeft(64);
      value.add(edges[random() % 5]);
    }
    value.shiftRight(value.size() > 1 ? random() % 64 : 0);
    return value;
  };
  for (int i = 0; i < 20000; ++i) {
    Natural quotient = number(), divisor = number(), dividend;
    dividend.setProduct(quotient, divisor);
    if (i % 2) {
      dividend.add(divisor);
      dividend.subtract(1);
    }
    dividend.divide(divisor);
    REQUIRE(dividend.compare(quotient) == 0);
  }
}

TEST_CASE("the four operations") {
  const char *nines = "99999999999999999999999999999999999999";
  CHECK(compute(mc_decimal_add, nines, "1.5") == "100000000000000000000000000000000000000.5");
  CHECK(compute(mc_decimal_subtract, "1.25", "3") == "-1.75");
  CHECK(compute(mc_decimal_multiply, nines, "-1.1") ==
        "-109999999999999999999999999999999999998.9");
  CHECK(compute(mc_decimal_divide, "2", "3") == ".66666666666666666666666666666666666666");
  CHECK(compute(mc_decimal_divide, "2", "0") == "invalid");
  CHECK(compute(mc_decimal_add, "1", "1E-5000") == "1");
  mc_decimal a = decimal("-10"), b = decimal("3"), rest;
  mc_decimal_remainder(&rest, &a, &b, 1);
  CHECK(spell(rest) == "-.1");
  CHECK(mc_decimal_compare(&a, &rest) == -1);
}

TEST_CASE("powers") {
  CHECK(compute(mc_decimal_power, "2", "128") == "340282366920938463463374607431768211456");
  CHECK(compute(mc_decimal_power, "-2", "-3.0") == "-.125");
  CHECK(compute(mc_decimal_power, "81", "0.25") == "3");
  CHECK(compute(mc_decimal_power, "1.004166667", "360")
            .starts_with("4.4677448479108787279824873549427280837280637091558"));
  CHECK(compute(mc_decimal_power, "0", "0") == "invalid");
  CHECK(compute(mc_decimal_power, "-8", "0.5") == "invalid");
  CHECK(compute(mc_decimal_power, "9", "999999999999") == "invalid");
  CHECK(compute(mc_decimal_power, "0.5", "1E+30") == "0");
}

TEST_CASE("rounding modes") {
  auto rounded = [](const char *text) {
    std::string results;
    for (int mode = MC_ROUND_TRUNCATION; mode <= MC_ROUND_PROHIBITED; ++mode) {
      mc_decimal value = decimal(text);
      mc_decimal_rescale(&value, &value, 0, mode);
      results += spell(value) + ' ';
    }
    return results;
  };
  CHECK(rounded("2.5") == "2 3 3 2 2 3 2 invalid ");
  CHECK(rounded("-3.5") == "-3 -4 -4 -4 -3 -3 -4 invalid ");
  CHECK(rounded("2.5001") == "2 3 3 3 3 3 2 invalid ");
  CHECK(rounded("-0.01") == "0 0 -1 0 0 0 -1 invalid ");
  CHECK(rounded("7.00") == "7 7 7 7 7 7 7 7 ");
}

TEST_CASE("a result keeps its low 38 digits") {
  __int128 result = 0;
  mc_decimal value = decimal("-1E+40"), small = decimal("-12.345");
  CHECK(mc_decimal_get(&small, 2, MC_ROUND_NEAREST_AWAY_FROM_ZERO, &result) == MC_DECIMAL_OK);
  CHECK(static_cast<int64_t>(result) == -1235);
  mc_decimal_add(&value, &value, &small);
  CHECK(mc_decimal_get(&value, 4, MC_ROUND_TRUNCATION, &result) == MC_DECIMAL_OVERFLOW);
  CHECK((result == -123450));
}

TEST_CASE("floating point") {
  mc_decimal value = decimal("0.1");
  CHECK(mc_decimal_get_double(&value) == std::nextafter(0.1, 0));
  for (double exact : {0.3, -1234.5, 1e22, 0x1p-60}) {
    mc_decimal_set_double(&value, exact);
    CHECK(mc_decimal_get_double(&value) == exact);
  }
  mc_decimal_set_double(&value, NAN);
  CHECK(spell(value) == "invalid");
  CHECK(mc_float_compare(1, 1.00000001) == 0);
  CHECK(mc_float_compare(1, 1.00001) == -1);

  std::string item(4, ' ');
  mc_hex_float_store(item.data(), 4, -1234);
  CHECK(item == std::string("\xC3\x4D\x20\x00", 4));
  CHECK(mc_hex_float_load(item.data(), 4) == -1234);
  item.resize(8);
  mc_hex_float_store(item.data(), 8, 0.1);
  CHECK(mc_hex_float_load(item.data(), 8) == 0.1);
}
