"""Shows that this interpreter has OpenSeesPy, and which one. It runs no analysis."""

try:
    import openseespy.opensees as ops
except ModuleNotFoundError:
    try:
        import opensees as ops
    except ModuleNotFoundError:
        raise SystemExit("it has no module openseespy") from None
except Exception as error:
    # OpenSeesPy says only that it failed. The loader's own error names the library that is missing.
    while error.__context__:
        error = error.__context__
    cause = " ".join(str(error).split())
    if "libblas" in cause or "liblapack" in cause:
        cause += (
            ". OpenSeesPy needs the BLAS and LAPACK libraries."
            " On Debian or Ubuntu: apt install libblas3 liblapack3. On Fedora or Red Hat: dnf install blas lapack"
        )
    raise SystemExit(cause) from None

ops.model("basic", "-ndm", 1, "-ndf", 1)
print("@isoquake version", ops.version(), flush=True)
