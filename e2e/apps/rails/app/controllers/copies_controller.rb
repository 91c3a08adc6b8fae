# This page uses nothing of the gem. It is installed by copying the built files.
class CopiesController < ApplicationController
  IMPORTMAP = Importmap::Map.new.draw(Rails.root.join("config/copies_importmap.rb"))

  layout false

  def show
    @authors = Author.search(params[:q]).order(:name)
  end
end
