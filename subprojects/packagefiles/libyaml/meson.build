# A static libyaml for POSIX systems.
project('libyaml', 'c', version: '0.2.5', license: 'MIT',
  default_options: ['warning_level=0', 'werror=false'])

headers = include_directories('include', is_system: true)
yaml_dep = declare_dependency(
  link_with: static_library('yaml',
    'src/api.c', 'src/dumper.c', 'src/emitter.c', 'src/loader.c', 'src/parser.c', 'src/reader.c',
    'src/scanner.c', 'src/writer.c',
    c_args: ['-D_GNU_SOURCE', '-DYAML_VERSION_MAJOR=0', '-DYAML_VERSION_MINOR=2',
             '-DYAML_VERSION_PATCH=5', '-DYAML_VERSION_STRING="0.2.5"'],
    include_directories: headers),
  include_directories: headers)
