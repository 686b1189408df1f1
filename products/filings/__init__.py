"""Reading a filing, and writing a marked one."""
