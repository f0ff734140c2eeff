"""`python -m workbench` is `judou`."""

from workbench.cli.main import main

if __name__ == "__main__":
    main()
