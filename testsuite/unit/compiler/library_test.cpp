// The front end, used as an editor would use it: on text in memory, with mistakes in it.
#include "frontend/pipeline/front_end.h"

#include <doctest/doctest.h>

using namespace minicob;

TEST_CASE("sources and copybooks can come from memory") {
  frontend::Options options;
  options.source.texts = {{"app/pay.cob",
                           "program-id. pay. data division. working-storage section.\n"
                           "copy wage. procedure division. add 1 to wage.\n"},
                          {"app/wage.cpy", "01 wage pic 9(5)v99 comp-3.\n"}};
  options.listings = {frontend::Stage::Ast};
  frontend::Result result = frontend::run("app/pay.cob", options);
  CHECK(result.diagnostics.all().empty());
  CHECK(result.filesRead == std::vector<std::string>{"app/pay.cob", "app/wage.cpy"});
  CHECK(result.listings.at(frontend::Stage::Ast).text().find("WAGE") != std::string::npos);
}

TEST_CASE("a copybook in memory that copies itself is a cycle") {
  frontend::Options options;
  options.source.texts = {{"a.cob", "copy loop.\n"}, {"loop.cpy", "copy loop.\n"}};
  CHECK(frontend::run("a.cob", options).diagnostics.all().front().id == Diag::CopyCycle);
}

TEST_CASE("what was understood survives the errors") {
  frontend::Options options;
  options.source.texts["pay.cob"] = "program-id. pay. data division. working-storage section.\n"
                                    "01 wage pic 9(5)v99 comp-3.\n"
                                    "01 broken pic 9q.\n"
                                    "procedure division.\n"
                                    "add 1 to missing\n"
                                    "add 1 to wage.\n";
  frontend::Result result = frontend::run("pay.cob", options);
  CHECK(result.diagnostics.errorCount() == 2);
  REQUIRE(result.unit);
  const ast::Block &sentence = result.unit->programs.at(0).paragraphs.at(0).sentences.at(0);
  auto receiverOf = [&](int index) {
    return std::get<ast::Arithmetic>(sentence.at(index).node).receivers.at(0).target;
  };
  CHECK(receiverOf(0)->category == ast::Category::Invalid);
  CHECK(receiverOf(1)->item->size() == 4);
}
