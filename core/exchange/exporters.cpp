#include "core/exchange/exporters.h"

#include "core/exchange/jani/export_jani.h"
#include "core/exchange/pnml/export/export_pnml.h"

namespace sojourn {

const std::vector<Exporter>& exporters() {
  static const std::vector<Exporter> all = {
      {"jani", "JANI", ".jani", jani::exportModel},
      {"pnml", "PNML", ".pnml", pnml::exportStandard},
      {"pipe", "PNML for PIPE", ".xml", pnml::exportForPipe},
  };
  return all;
}

const Exporter* exporterFor(std::string_view kind) {
  return findBy(exporters(), kind, &Exporter::kind);
}

}  // namespace sojourn
