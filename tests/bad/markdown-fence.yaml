```yaml
mutants: { A: { growth: 1 } }
stop: 3
```

# Expected:
# markdown-fence.yaml:1:1: this line marks a block of Markdown
#     1 | ```yaml
#       | ^
#   hint: delete it, and the one that closes it
