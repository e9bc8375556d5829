formats_sources += files('cache.c', 'download.c', 'http.c', 'reply.c', 'request.c', 'soup.c')

# Only its headers: soup.c loads the library when it is needed.
formats_deps += [soup.partial_dependency(compile_args: true, includes: true)]
