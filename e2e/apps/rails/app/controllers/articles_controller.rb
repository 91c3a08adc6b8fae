class ArticlesController < ApplicationController
  before_action -> { @article = params[:id] ? Article.find(params[:id]) : Article.new }
  # The form is written with `form.picker`, for `?writing=tag` with the tag, and for `?writing=simple` with simple_form.
  before_action -> { request.variant = params[:writing].presence_in(%w[ tag simple ])&.to_sym }

  def new = render(:edit)

  def create = update

  def update
    if @article.update(article_params)
      redirect_to @article, status: :see_other
    else
      render :edit, status: :unprocessable_content
    end
  end

  private
    def article_params
      params.expect(article: [ :title, :category, :author_id, tag_ids: [], new_tag_names: [], formats: [],
        credits_attributes: [ %i[ id author_id ] ] ])
    end
end
