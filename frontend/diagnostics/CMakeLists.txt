find_package(fmt REQUIRED)
minicob_library(minicob_diagnostics LLVMSupport fmt::fmt)
