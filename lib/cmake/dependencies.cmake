# What the static library links to. The build reads this, and so does the installed package.
find_package(Threads REQUIRED)
find_package(BZip2 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(NUCSCAN_DEPENDENCIES REQUIRED IMPORTED_TARGET GLOBAL ${nucscan_modules})
