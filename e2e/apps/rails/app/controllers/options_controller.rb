class OptionsController < ApplicationController
  def authors
    @authors = Author.search(params[:q]).order(:name).page(params[:page])
  end
end
