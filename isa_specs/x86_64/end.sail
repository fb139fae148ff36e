end instruction
end encoding
end execute
end assembly
