# A static Jansson for POSIX systems.
project('jansson', 'c', version: '2.14', license: 'MIT',
  default_options: ['warning_level=0', 'werror=false'])

subdir('src')
