class OptionsController < ApplicationController
  # "Grace" comes only once it is typed in full, and slowly, while the earlier answer has "Grace Hopper".
  def slow
    sleep 0.5 if params[:q] == "Grace"
    render json: [ "Grace Hopper", *("Grace" if params[:q] == "Grace") ]
  end

  def authors
    @authors = Author.search(params[:q]).order(:name).page(params[:page])
  end
end
