// Data items as DWARF variables. A group is a structure, and a table an array that starts at 1.
//
// An elementary item is the nearest thing that every debugger can print, under two type names. The
// outer one is its PICTURE and USAGE, for people. The inner one spells out its Representation, such
// as "cobol packed digits=9 scale=2 signed", for the gdb script.

#include "codegen/llvm/module/module_emitter.h"
#include "frontend/diagnostics/text.h"

namespace minicob::codegen {
namespace {

namespace dwarf = llvm::dwarf;
using core::Storage;
using core::Variable;
using llvm::DIType;
using sema::DataItem;
using sema::Encoding;
using sema::Representation;

std::string nameOf(const DataItem &item) { return item.name.empty() ? "FILLER" : item.name; }

int64_t bitsOf(const DataItem &item) {
  return 8 * item.size() * (item.occurs ? item.occurs->maximum : 1);
}

std::string spell(const Representation &representation, const sema::Dialect &dialect) {
  const char
      *encoding = std::array{"text",   "text",   "text",  "zoned",
                             "packed", "binary", "float", "hexfloat"}[int(representation.encoding)];
  std::string name = format("cobol {} digits={} scale={} page={}", encoding, representation.digits,
                            representation.scale, dialect.codePage);
  for (auto [holds, word] : {std::pair(representation.isSigned, " signed"),
                             std::pair(representation.signLeading, " leading"),
                             std::pair(representation.signSeparate, " separate"),
                             std::pair(representation.noSignNibble, " signless"),
                             std::pair(representation.bigEndian, " big")})
    name += holds ? word : "";
  return name;
}

} // namespace

class DebugInfo::DataDescriber {
public:
  DataDescriber(DebugInfo &info, ModuleEmitter &emitter, const core::Program &program)
      : info(info), emitter(emitter), program(*program.source), unit(info.unitFor(program)),
        builder(unit.builder) {}

  /// The program's own records, then the GLOBAL ones around it whose names it has not reused.
  void describe(const std::map<const DataItem *, const Storage *> &storages) {
    std::vector<const DataItem *> records;
    for (const sema::Program *owner = &program; owner; owner = owner->parent) {
      for (const DataItem &item : owner->items)
        if (item.level == 66)
          renamings[item.parent].push_back(&item);
      for (const DataItem *record : owner->records) {
        bool isGlobal = record->global || (record->file && record->file->global);
        if (storages.contains(record->area) &&
            (owner == &program || (isGlobal && !namesakes.contains(record->name)))) {
          records.push_back(record);
          countNames(*record);
        }
      }
    }
    for (const DataItem *record : records) {
      const Storage &storage = *storages.at(record->area);
      natives.clear();
      for (const Variable *variable : storage.variables)
        if (variable->home == Variable::Home::Native)
          natives[variable->item] = variable;
      declare(*record, storage);
    }
  }

private:
  std::vector<const DataItem *> membersOf(const DataItem &item) {
    std::vector<const DataItem *> members(item.children.begin(), item.children.end());
    if (item.isGroup() && renamings.contains(&item))
      llvm::append_range(members, renamings[&item]);
    return members;
  }

  void countNames(const DataItem &item) {
    ++namesakes[item.name];
    for (const DataItem *member : membersOf(item))
      countNames(*member);
  }

  /// An item that needs neither qualifier nor subscript is a variable, as well as a member.
  void declare(const DataItem &item, const Storage &storage) {
    if (!item.parent || (!item.name.empty() && namesakes[item.name] == 1))
      addVariable(item, storage);
    if (!item.occurs)
      for (const DataItem *member : membersOf(item))
        declare(*member, storage);
  }

  void addVariable(const DataItem &item, const Storage &storage) {
    llvm::SmallVector<uint64_t> steps;
    llvm::GlobalVariable *base = nullptr;
    DIType *type = typeOf(item);
    const Variable *native = natives.lookup(&item);
    if (native && !item.occurs) {
      base = emitter.globalFor(*native);
      Representation integer{.encoding = Encoding::Binary,
                             .size = emitter.nativeType(*native)->getBitWidth() / 8,
                             .digits = item.representation.digits,
                             .scale = item.representation.scale,
                             .isSigned = native->range.mayBeNegative()};
      type = elementaryType(item, integer);
    } else if (!lacksBytes(item)) {
      base = locate(storage, steps);
      llvm::DIExpression::appendOffset(steps, item.offset);
    }
    auto *variable = builder.createGlobalVariableExpression(
        unit.scope, nameOf(item), "", info.fileFor(item.location.file), item.location.line, type,
        /*IsLocalToUnit=*/true, /*isDefined=*/true, builder.createExpression(steps));
    if (base)
      base->addDebugInfo(variable);
  }

  /// Such an item is left with no location, which a debugger shows as "optimized out".
  bool lacksBytes(const DataItem &item) const {
    return llvm::any_of(natives, [&](const auto &entry) {
      const DataItem &native = *entry.first;
      return native.offset < item.offset + bitsOf(item) / 8 &&
             item.offset < native.offset + bitsOf(native) / 8;
    });
  }

  /// Gives a global, and the DWARF operations that lead from its address to the storage's.
  llvm::GlobalVariable *locate(const Storage &storage, llvm::SmallVectorImpl<uint64_t> &steps) {
    if (storage.kind == Storage::Kind::Activation) {
      steps.push_back(dwarf::DW_OP_deref);
      llvm::DIExpression::appendOffset(steps, emitter.frameOffsets.at(&storage));
      return emitter.frames.at(storage.program).pointer;
    }
    if (storage.kind != Storage::Kind::Based)
      return llvm::cast<llvm::GlobalVariable>(emitter.globalFor(storage));
    const core::Place &cell = std::get<core::Load>(storage.address->node).place;
    llvm::GlobalVariable *base = cell.variable->home == Variable::Home::Bytes
                                     ? locate(*cell.storage, steps)
                                     : emitter.globalFor(*cell.variable);
    steps.push_back(dwarf::DW_OP_deref);
    return base;
  }

  DIType *typeOf(const DataItem &item) {
    if (DIType *known = types.lookup(&item))
      return known;
    DIType *type = item.isGroup() ? groupType(item) : elementaryType(item, item.representation);
    return types[&item] = item.occurs ? arrayOf(type, item.occurs->maximum, bitsOf(item)) : type;
  }

  DIType *arrayOf(DIType *element, int64_t count, int64_t bits) {
    return builder.createArrayType(
        bits, 0, element, builder.getOrCreateArray({builder.getOrCreateSubrange(1, count)}));
  }

  DIType *groupType(const DataItem &group) {
    llvm::SmallVector<llvm::Metadata *> members;
    for (const DataItem *member : membersOf(group))
      members.push_back(builder.createMemberType(
          unit.scope, nameOf(*member), nullptr, 0, bitsOf(*member), 0,
          8 * (member->offset - group.offset), llvm::DINode::FlagZero, typeOf(*member)));
    return builder.createStructType(unit.scope, "", nullptr, 0, 8 * group.size(), 0,
                                    llvm::DINode::FlagZero, nullptr,
                                    builder.getOrCreateArray(members));
  }

  DIType *elementaryType(const DataItem &item, const Representation &representation) {
    if (item.category == sema::Category::Pointer)
      return builder.createPointerType(nullptr, 64);
    DIType *type = builder.createTypedef(
        plainType(representation), spell(representation, emitter.dialect), nullptr, 0, nullptr);
    std::string clauses((item.picture.empty() ? "" : "PIC " + item.picture + " ") + item.usageText);
    return clauses.empty() ? type : builder.createTypedef(type, trim(clauses), nullptr, 0, nullptr);
  }

  DIType *plainType(const Representation &representation) {
    int64_t bits = 8 * representation.size;
    if (representation.encoding == Encoding::Float)
      return builder.createBasicType(bits == 32 ? "float" : "double", bits, dwarf::DW_ATE_float);
    if (representation.encoding == Encoding::Binary && bits <= 64)
      return builder.createBasicType(
          "binary", bits, representation.isSigned ? dwarf::DW_ATE_signed : dwarf::DW_ATE_unsigned,
          representation.bigEndian ? llvm::DINode::FlagBigEndian : llvm::DINode::FlagZero);
    return arrayOf(builder.createBasicType("char", 8, dwarf::DW_ATE_unsigned_char),
                   representation.size, bits);
  }

  DebugInfo &info;
  ModuleEmitter &emitter;
  const sema::Program &program;
  Unit &unit;
  llvm::DIBuilder &builder;
  std::map<std::string, int> namesakes;
  std::map<const DataItem *, std::vector<const DataItem *>> renamings; ///< By record.
  llvm::DenseMap<const DataItem *, const Variable *> natives;          ///< Of the record at hand.
  llvm::DenseMap<const DataItem *, DIType *> types;
};

void DebugInfo::describeData(ModuleEmitter &emitter) {
  std::map<const DataItem *, const Storage *> storages;
  for (const Storage &storage : emitter.source.storages)
    if (storage.record)
      storages[storage.record] = &storage;
  for (const core::Program &program : emitter.source.programs)
    DataDescriber(*this, emitter, program).describe(storages);
}

} // namespace minicob::codegen
