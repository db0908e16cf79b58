#pragma once

#include "core/engine/native/ir_writer.h"
#include "core/language/code.h"

// The twins of core/language/arithmetic.h: each must give the same bits, and fail in the same
// cases.
namespace sojourn {

IrWriter::Value writeUnary(IrWriter& out, const Node& node, const IrWriter::Value& operand);
IrWriter::Value writeBinary(IrWriter& out, const Node& node, const IrWriter::Value& left,
                            const IrWriter::Value& right);

/// What a place of this type holds once it is given the value.
IrWriter::Value writeFitToPlace(IrWriter& out, Scalar type, const IrWriter::Value& value);

}  // namespace sojourn
