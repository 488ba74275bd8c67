subdir('mpbeam')
