require_relative "config/environment"

run Blog
