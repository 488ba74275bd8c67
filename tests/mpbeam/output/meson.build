output_environment = {
  'MPBEAM': mpbeam.full_path(),
  'PYTHONPATH': meson.current_source_dir() / '..' / 'commands'}

# A distribution's meshio belongs to its own Python, which need not be first on the path.
meshio_python = mpbeam_python
if run_command(mpbeam_python, '-c', 'import meshio', check: false).returncode() != 0
  meshio_python = find_program('/usr/bin/python3', mpbeam_python.full_path())
endif

foreach name, suite : {'report': 'mpbeam', 'checked': 'mpbeam', 'files': 'mpbeam',
                       'destinations': 'mpbeam', 'finding_members': 'mpbeam',
                       'specimens': 'mpbeam', 'verdicts': 'mpbeam', 'optimum': 'mpbeam',
                       'sweep_report': 'mpbeam', 'browser': 'external', 'calculix': 'external',
                       'calculix_specimens': 'external', 'calculix_trusses': 'external',
                       'meshio': 'external'}
  test('output-' + name, name == 'meshio' ? meshio_python : mpbeam_python,
    args: ['-B', files('test_' + name + '.py')],
    env: output_environment,
    depends: mpbeam,
    suite: suite,
    timeout: 600)
endforeach
