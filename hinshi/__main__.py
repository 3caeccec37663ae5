from hinshi.cli import main

main()
