// Checks an RD and the entries after it, and works out the lines and fields of each report group.
#include "frontend/diagnostics/compiler_limits.h"
#include "frontend/sema/declarations/declarations.h"
#include "frontend/sema/operands/operands.h"

#include <algorithm>
#include <utility>

namespace minicob::sema {
namespace {

using enum ast::GroupType;

constexpr const char *typeNames[] = {"REPORT-HEADING",  "PAGE-HEADING", "CONTROL-HEADING", "DETAIL",
                                     "CONTROL-FOOTING", "PAGE-FOOTING", "REPORT-FOOTING"};

class ReportDeclarer {
public:
  ReportDeclarer(Context &context, ast::Report &syntax, Report &report)
      : context(context), syntax(syntax), report(report) {}

  void run() {
    int errors = context.file.diagnostics.errorCount();
    report.broken = syntax.broken || context.file.lostText;
    if (Symbols others = context.scope.findHere({syntax.name}); !others.empty())
      context.report(Diag::DuplicateName, report.location, "'{}' is already {}", report.name,
                     describe(others[0]->kind));
    else
      addSymbol({.kind = Symbol::Kind::Report, .name = syntax.name});
    open = {{0, &report.qualifiers.emplace_back(DataItem{.name = report.name})}};
    report.lineCounter = declareCounter("LINE-COUNTER");
    report.pageCounter = declareCounter("PAGE-COUNTER");
    declarePage();
    declareControls();
    if (syntax.code && checkConstant(context, syntax.code) &&
        checkText(context, syntax.code, "CODE"))
      report.code = syntax.code;

    std::vector<ast::ReportEntry> &entries = syntax.entries;
    for (size_t index = 0; index < entries.size(); ++index)
      declareEntry(entries[index], index + 1 < entries.size() &&
                                       entries[index + 1].data.level > entries[index].data.level);
    report.broken |= context.file.diagnostics.errorCount() > errors;
  }

private:
  /// An entry that later ones may be inside, and what they inherit from it.
  struct OpenEntry {
    int level = 0;
    DataItem *qualifier = nullptr;
    const DataItem *isPresent = nullptr;
    std::optional<ast::SignClause> sign;
  };

  /// What follows from a report's first mistake is not worth saying.
  template <class... Arguments>
  void fail(Location location, Pattern<Arguments...> pattern, const Arguments &...arguments) {
    if (!std::exchange(report.broken, true))
      context.report(Diag::BadReport, location, pattern, arguments...);
  }

  void addSymbol(Symbol symbol) {
    symbol.global = syntax.global;
    symbol.report = &report;
    symbol.parent = open.empty() ? nullptr : open.back().qualifier;
    context.scope.add(std::move(symbol));
  }

  DataItem &addItem(const ast::Name &name, Representation representation) {
    DataItem &item = addImplicitItem(context, name, std::move(representation));
    item.global = syntax.global;
    return item;
  }

  const DataItem *declareCounter(const std::string &name) {
    DataItem &item = addItem({report.hidden(name), report.location}, unsignedInteger(4, 10));
    addSymbol({.kind = Symbol::Kind::Item, .name = {name, report.location}, .item = &item});
    return &item;
  }

  int64_t checkRange(const ExprPtr &number, int64_t least, int64_t most, std::string_view what) {
    int64_t value = checkIntegerConstant(context, number).value_or(least);
    if (value >= least && value <= most)
      return value;
    fail(number->location, "{} must be from {} to {}", what, least, most);
    return least;
  }

  // HEADING <= FIRST DETAIL <= LAST DETAIL <= FOOTING <= PAGE LIMIT
  void declarePage() {
    if (!syntax.pageLimit)
      return;
    int64_t limit = checkRange(syntax.pageLimit, 1, limits::reportPosition, "PAGE LIMIT");
    int64_t least = 1;
    auto region = [&](const ExprPtr &line, std::string_view what) {
      return line ? least = checkRange(line, least, limit, what) : least;
    };
    report.pageLimit = limit;
    report.heading = region(syntax.heading, "HEADING");
    report.firstDetail = region(syntax.firstDetail, "FIRST DETAIL");
    report.lastDetail = region(syntax.lastDetail, "LAST DETAIL");
    report.footing =
        syntax.footing || syntax.lastDetail ? region(syntax.footing, "FOOTING") : limit;
    if (!syntax.lastDetail)
      report.lastDetail = report.footing;
  }

  void declareControls() {
    for (const ExprPtr &control : syntax.controls) {
      if (!checkItem(context, control, "CONTROL"))
        report.broken = true;
      else if (std::ranges::count(report.controls, control->item) > 0)
        fail(control->location, "{} is already a control", quoted(*control->item));
      else if (control->item->variableTable || control->item->anyLength)
        fail(control->location, "the control {} must have a fixed size", quoted(*control->item));
      else
        report.controls.push_back(control->item);
    }
  }

  int levelOf(const ast::QualifiedName &control) {
    const Symbol *symbol = control.empty() ? nullptr : resolve(context, control);
    if (!symbol) {
      report.broken |= !control.empty();
      return 0;
    }
    auto found = std::ranges::find(report.controls, symbol->item);
    if (found != report.controls.end())
      return int(found - report.controls.begin()) + 1;
    fail(control[0].location, "'{}' is not in the CONTROL clause of '{}'", control[0].text,
         report.name);
    return 0;
  }

  ReportPosition checkPosition(const ast::Position &written, std::string_view clause) {
    if (written.nextPage && report.pageLimit == 0)
      fail(written.location, "NEXT PAGE needs a PAGE clause in the RD of '{}'", report.name);
    if (!written.number)
      return {.number = 1, .nextPage = true};
    return {checkRange(written.number, written.relative ? 0 : 1,
                       report.pageLimit > 0 ? report.pageLimit : limits::reportPosition, clause),
            written.relative, written.nextPage};
  }

  void startGroup(const ast::ReportEntry &entry) {
    Location at = entry.data.name.location;
    // COBOL-85, report group description entry: level 01 has a TYPE clause.
    if (!entry.type)
      fail(at, "a report group needs a TYPE clause, such as TYPE DETAIL");
    ast::GroupType type = entry.type.value_or(Detail);
    int level = 0;
    if (entry.control)
      level = levelOf(*entry.control);
    else if (isOneOf(type, ControlHeading, ControlFooting) && report.controls.size() > 1)
      fail(at, "this group must name its control, or FINAL");
    else if (isOneOf(type, ControlHeading, ControlFooting))
      level = int(report.controls.size());

    std::string typeName = typeNames[static_cast<int>(type)];
    // COBOL-85, TYPE clause: only DETAIL groups repeat, and page groups need a PAGE clause.
    if (type != Detail && report.find(type, level))
      fail(at, "'{}' already has this {} group", report.name, typeName);
    if (isOneOf(type, PageHeading, PageFooting) && report.pageLimit == 0)
      fail(at, "a {} group needs a PAGE clause in the RD of '{}'", typeName, report.name);

    std::string label = entry.data.name ? entry.data.name.text : typeName;
    group = &report.groups.emplace_back(ReportGroup{
        report.hidden(format("{}.{}", report.groups.size() + 1, label)), at, type, level});
    if (entry.nextGroup)
      group->nextGroup = checkPosition(*entry.nextGroup, "NEXT GROUP");
    addSymbol({.kind = Symbol::Kind::ReportGroup, .name = entry.data.name, .reportGroup = group});
    lastLine = 0;
  }

  void startLine(const ast::Position &written, const DataItem *isPresent) {
    ReportPosition position = checkPosition(written, "LINE");
    // COBOL-85, LINE NUMBER clause: NEXT PAGE comes first, and absolute lines ascend.
    if (position.nextPage &&
        (!group->lines.empty() || isOneOf(group->type, ReportHeading, PageHeading, PageFooting)))
      fail(written.location, "only the first LINE of a body group or a report footing can say "
                             "NEXT PAGE");
    if (!position.relative && position.number < lastLine && !isPresent)
      fail(written.location, "the lines of a group must go down the page, but line {} came before",
           lastLine);
    nextColumn = 1;
    // The same line again takes more fields.
    if (!group->lines.empty() && !group->lines.back().isPresent &&
        position.number == (position.relative ? 0 : lastLine))
      return;
    if (!isPresent)
      lastLine = position.relative ? lastLine + position.number : position.number;
    if (report.pageLimit > 0 && lastLine > report.pageLimit)
      fail(written.location, "this line is past the PAGE LIMIT of {}", report.pageLimit);
    group->lines.push_back({position, isPresent});
  }

  void checkClauses(const ast::ReportEntry &entry, bool isGroup) {
    const ast::DataEntry &data = entry.data;
    Location at = data.name.location;
    int contents = !data.values.empty() + (entry.source != nullptr) + !entry.sums.empty();
    report.broken |= data.broken;
    if (data.occurs)
      context.file.diagnostics.reportUnsupported(data.occurs->location, "OCCURS in a report group");
    if (data.level < 1 || data.level > 49 || (data.level > 1 && !group))
      fail(data.levelLocation, "a report group starts at level 01, and goes on with 02 to 49");
    if (data.level > 1 && (entry.type || entry.nextGroup))
      fail(at, "TYPE and NEXT GROUP belong at level 01");
    if (data.redefines || data.renames || data.external || data.based || data.anyLength ||
        (data.usage && data.usage->usage != Usage::Display))
      fail(at, "a report entry is USAGE DISPLAY, and has no storage to share or redefine");
    if (isGroup && (data.picture || contents > 0 || entry.column || entry.groupIndicate))
      fail(at, "this entry has others inside it, so it cannot be a printed field too");
    if (!data.sameAs.empty() || data.isType || data.global)
      context.ignore(at, "TYPE name, SAME AS, TYPEDEF or GLOBAL", "it is not for a report entry");
    if (contents > 1)
      fail(at, "a field takes only one of SOURCE, SUM and VALUE");
    if (entry.reset && entry.sums.empty())
      fail(at, "RESET needs a SUM clause");
  }

  /// One entry of a report group. It inherits PRESENT WHEN and SIGN from the entries that are open.
  void declareEntry(ast::ReportEntry &entry, bool isGroup) {
    ast::DataEntry &data = entry.data;
    checkClauses(entry, isGroup);
    while (open.size() > 1 && open.back().level >= data.level)
      open.pop_back();
    if (open.size() == 1)
      startGroup(entry);

    const DataItem *isPresent = open.back().isPresent;
    if (entry.presentWhen) {
      const DataItem *flag = &addItem({report.hidden("PRESENT")}, unsignedInteger(1, 1));
      group->presences.push_back({entry.presentWhen, flag, std::exchange(isPresent, flag)});
    }
    if (entry.line)
      startLine(*entry.line, isPresent);
    if (isGroup) {
      DataItem &qualifier = report.qualifiers.emplace_back(
          DataItem{.name = data.name.text, .parent = open.back().qualifier});
      open.push_back({data.level, &qualifier, isPresent, data.sign ? data.sign : open.back().sign});
    } else if (data.picture || !data.values.empty() || data.broken || entry.column ||
               entry.source || !entry.sums.empty()) {
      if (!data.sign && toUpper(data.picture.text).starts_with('S'))
        data.sign = open.back().sign;
      declareField(entry, isPresent);
    }
  }

  void declareField(const ast::ReportEntry &entry, const DataItem *isPresent) {
    const ast::Name &name = entry.data.name;
    DataItem &item = addItem(name, {});
    context.entries[&item] = &entry.data;
    describeElementary(context, item);
    item.areaSize = item.size();
    report.broken |= item.category == Category::Invalid;

    DataItem *counter = entry.sums.empty() ? nullptr : &declareSumCounter(item);
    if (open.size() > 1)
      addSymbol({.kind = Symbol::Kind::Item, .name = name, .item = counter ? counter : &item});
    ReportField field{.entry = &entry, .item = &item, .counter = counter, .isPresent = isPresent};
    if (entry.reset)
      field.resetLevel = levelOf(*entry.reset);
    if (field.resetLevel > group->level && group->type == ControlFooting)
      fail(name.location, "RESET must name a control no lower than that of its own group");
    if (entry.groupIndicate && group->type != Detail)
      fail(name.location, "GROUP INDICATE is for DETAIL groups");
    if (entry.column)
      placeField(*entry.column, field);
    group->fields.push_back(field);
  }

  /// It has the digits of the field that prints it, and always a sign.
  DataItem &declareSumCounter(const DataItem &field) {
    const Representation &printed = field.representation;
    int digits = printed.digits > 0 ? printed.digits : int(std::min<int64_t>(printed.size, 18));
    return addItem({report.hidden(format("SUM-{}", ++sumCounters)), field.location},
                   {.encoding = Encoding::Packed,
                    .size = digits / 2 + 1,
                    .digits = digits,
                    .scale = printed.scale,
                    .isSigned = true});
  }

  // COLUMN PLUS counts from the last character of the field before.
  void placeField(const ast::Position &column, ReportField &field) {
    if (group->lines.empty())
      return fail(column.location, "a field with COLUMN needs a LINE clause before it");
    field.line = int(group->lines.size()) - 1;
    field.column = checkRange(column.number, 1, limits::reportPosition, "COLUMN") +
                   (column.relative ? nextColumn - 1 : 0);
    nextColumn = field.column + field.item->size();
    if (nextColumn - 1 > limits::reportPosition)
      return fail(column.location, "this field ends past the limit of {} columns",
                  limits::reportPosition);
    report.width = std::max(report.width, nextColumn - 1);
  }

  Context &context;
  ast::Report &syntax;
  Report &report;
  std::vector<OpenEntry> open; ///< The report itself first.
  ReportGroup *group = nullptr;
  int64_t lastLine = 0; ///< Of the group so far, as if it started at the top of a page.
  int64_t nextColumn = 1;
  int sumCounters = 0;
};

/// One record, as wide as the widest line, serves all the reports of a file.
void addRecord(Context &context, File &file, const ast::FileEntry &entry) {
  int64_t size =
      entry.maximumSize ? checkIntegerConstant(context, entry.maximumSize).value_or(1) : 1;
  size = std::clamp<int64_t>(size, 1, limits::itemSize);
  for (const DataItem *other : file.records)
    size = std::max(size, extentOf(*other));
  std::vector<Report *> reports;
  for (const ast::Name &name : entry.reports) {
    auto report = std::ranges::find(context.reports, name.text, &Report::name);
    if (report == context.reports.end()) {
      if (!std::exchange(context.file.lostText, true))
        context.report(Diag::BadReport, name.location, "'{}' has no RD entry", name.text);
    } else if (report->record) {
      context.report(Diag::BadReport, name.location, "'{}' already has a file", name.text);
    } else {
      reports.push_back(&*report);
      size =
          std::max<int64_t>(size, report->width + (report->code ? report->code->text.size() : 0));
    }
  }
  DataItem &record = addImplicitItem(context, {file.name + ".LINE", file.location}, {.size = size});
  record.level = 1;
  record.section = Section::File;
  record.file = &file;
  record.global = file.global;
  record.external = file.external;
  record.externalName = file.external ? file.name : "";
  // As in GnuCOBOL, a file that holds only reports is text, with no spaces at the ends of lines.
  if (file.records.empty() && file.organization == File::Organization::Sequential)
    file.organization = File::Organization::LineSequential;
  file.records.push_back(&record);
  record.area = file.records[0];

  bool isPrintable = isOneOf(file.organization, File::Organization::Sequential,
                             File::Organization::LineSequential) &&
                     !entry.sizeDependingOn;
  if (!isPrintable)
    context.report(Diag::BadReport, entry.name.location,
                   "a file with a REPORT must be sequential, with no RECORD DEPENDING");
  for (Report *report : reports) {
    report->record = &record;
    report->broken |= !isPrintable;
  }
}

} // namespace

void declareReports(Context &context) {
  for (ast::Report &syntax : context.syntax.reports) {
    Report &report = context.reports.emplace_back(Report{
        .name = syntax.name.text, .location = syntax.name.location, .program = &context.program});
    ReportDeclarer(context, syntax, report).run();
  }
  bool filesAreSound = true;
  for (size_t index = 0; index < context.fileOfEntry.size(); ++index) {
    const ast::FileEntry &entry = context.syntax.fileEntries[index];
    filesAreSound &= !entry.broken;
    if (File *file = context.fileOfEntry[index]; file && !entry.reports.empty())
      addRecord(context, *file, entry);
  }
  for (Report &report : context.reports) {
    if (!report.record && !report.broken && filesAreSound &&
        !std::exchange(context.file.lostText, true))
      context.report(Diag::BadReport, report.location,
                     "no FD names this report; add 'REPORT IS {}' to one", report.name);
    report.broken |= !report.record;
  }
}

} // namespace minicob::sema
