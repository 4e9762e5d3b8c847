// The Gregorian calendar and the clock. Days are numbered as COBOL numbers them: day 1 is Monday,
// 1 January 1601, which starts a 400-year cycle.
#ifndef MINICOB_RUNTIME_PROCESS_CALENDAR_H
#define MINICOB_RUNTIME_PROCESS_CALENDAR_H

#include <cstdint>

namespace minicob::runtime {

constexpr int firstYear = 1601;
constexpr int lastYear = 9999;
constexpr int lastDayNumber = 3'067'671;
constexpr int secondsPerDay = 86'400;

constexpr bool isLeapYear(int year) {
  return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
}
constexpr int daysInYear(int year) { return 365 + isLeapYear(year); }

constexpr int daysBeforeYear(int year) {
  int years = year - firstYear;
  return years * 365 + years / 4 - years / 100 + years / 400;
}

/// `month` runs from 1 to 13.
constexpr int daysBeforeMonth(int year, int month) {
  // Months average 367/12 days if February is given 30.
  int days = (367 * month - 362) / 12;
  return month <= 2 ? days : days - 2 + isLeapYear(year);
}

constexpr int daysInMonth(int year, int month) {
  return daysBeforeMonth(year, month + 1) - daysBeforeMonth(year, month);
}

constexpr int dayNumberOf(int year, int month, int day) {
  return daysBeforeYear(year) + daysBeforeMonth(year, month) + day;
}

/// 1 for Monday to 7 for Sunday.
constexpr int weekdayOf(int dayNumber) { return (dayNumber + 6) % 7 + 1; }

struct Date {
  int year, month, day, dayOfYear;

  constexpr int64_t yyyymmdd() const { return year * 10000 + month * 100 + day; }
  constexpr int64_t yyyyddd() const { return year * 1000 + dayOfYear; }
};

constexpr Date dateOf(int dayNumber) {
  int year = firstYear + (dayNumber - 1) * 400 / 146'097;
  if (dayNumber > daysBeforeYear(year + 1))
    ++year;
  int dayOfYear = dayNumber - daysBeforeYear(year);
  int month = (dayOfYear - 1) / 31 + 1;
  if (dayOfYear > daysBeforeMonth(year, month + 1))
    ++month;
  return {year, month, dayOfYear - daysBeforeMonth(year, month), dayOfYear};
}

/// A local date and time.
struct Moment {
  int dayNumber;
  int seconds; ///< Past midnight.
  int nanoseconds;
  int offset; ///< Minutes ahead of UTC.

  constexpr int64_t hhmmsscc() const {
    return (seconds / 3600 * 10000 + seconds / 60 % 60 * 100 + seconds % 60) * 100 +
           nanoseconds / 10'000'000;
  }
};

/// The clock, with whatever parts COB_CURRENT_DATE gives in place of its own.
Moment now();

} // namespace minicob::runtime

#endif
