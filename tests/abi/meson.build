# The comparison with the released ABI needs its own debug build, so ./check holds it.
abi_python = find_program('python3', required: tests_option)
if not abi_python.found()
  subdir_done()
endif

abi_env = environment({'VERSION': meson.project_version(), 'C_COMPILER': ' '.join(cc.cmd_array())})
if add_languages('cpp', native: false, required: false)
  abi_env.set('CXX_COMPILER', ' '.join(meson.get_compiler('cpp').cmd_array()))
endif

test('headers', abi_python, args: ['-B', files('test_headers.py')], env: abi_env, suite: 'abi',
  timeout: 300)

# Sanitizers and coverage add globals and imports of their own.
is_instrumented = get_option('b_sanitize') != 'none' or get_option('b_coverage')
if host_machine.system() == 'linux' and get_option('default_library') == 'both' and (
    not is_instrumented and not get_option('b_lto'))
  test('symbols', abi_python,
    args: ['-B', files('test_symbols.py')],
    env: {'SHARED': micropolar_lib.get_shared_lib().full_path(),
          'STATIC': micropolar_lib.get_static_lib().full_path()},
    depends: [micropolar_lib.get_shared_lib(), micropolar_lib.get_static_lib()],
    suite: 'abi')
endif
