docs_python = find_program('python3', required: tests_option)
if not docs_python.found()
  subdir_done()
endif

if mpbeam_found
  test('tutorial', docs_python,
    args: ['-B', files('test_tutorial.py')],
    env: {'MPBEAM': mpbeam.full_path()},
    depends: mpbeam,
    suite: 'docs',
    timeout: 300)
endif

test('links', docs_python, args: ['-B', files('test_links.py')], suite: 'docs')
