# A user's project. ../run copies the examples beside this file and writes the wrap.
project('consumer', 'c', 'cpp',
  default_options: ['c_std=c99', 'cpp_std=c++11', 'warning_level=3', 'werror=true'])

micropolar_dep = dependency('micropolar', version: '>=1.0')
executable('minimal', 'minimal.c', dependencies: micropolar_dep)
executable('cpp_host', 'cpp_host.cpp', dependencies: micropolar_dep)
