"""Shows that this interpreter has OpenSeesPy, and which one. It runs no analysis."""

try:
    import openseespy.opensees as ops
except ModuleNotFoundError:
    try:
        import opensees as ops
    except ModuleNotFoundError:
        raise SystemExit("it has no module openseespy") from None

ops.model("basic", "-ndm", 1, "-ndf", 1)
print("@isoquake version", ops.version(), flush=True)
